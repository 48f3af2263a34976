Third-party software in RumenKit

These libraries are included unchanged, each under its own licence. Where two licences are named, the library's own
terms say whether you may choose. A library's site leads to its source code. The copyright notices and licence texts
that a jar comes with are inside it, under META-INF. LICENSE has the text of the Apache License 2.0.

Apache ECharts
  File:    web/echarts/echarts.min.js in the jar of reports, in the folder lib
  Site:    https://echarts.apache.org
  Licence: Apache-2.0, licenses/echarts/LICENSE and licenses/echarts/NOTICE
  Holds:   parts of d3.js, BSD-3-Clause, licenses/echarts/LICENSE-d3
  Holds:   ZRender, BSD-3-Clause, licenses/zrender/LICENSE
  Holds:   parts of tslib, 0BSD, whose text is in the file itself
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.name!library.artifactId}
  File:    lib/${library.artifactId}-${library.version}.jar
<#if library.url??>
  Site:    ${library.url}
</#if>
<#list library.licenses as licence>
  Licence: ${licence.name}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
