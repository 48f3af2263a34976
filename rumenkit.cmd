@echo off
rem Runs RumenKit from a clone, and builds it first if the sources changed.
rem JAVA_HOME picks the JDK. JAVA_OPTS adds JVM options.
setlocal EnableExtensions DisableDelayedExpansion
set "ROOT=%~dp0"
set "SEEN=%ROOT%cli\target\launcher-sources"
set "BUILT=%ROOT%cli\target\launcher-built"

call "%ROOT%distribution\src\zip\lib\launch.cmd"
if errorlevel 1 exit /b 1
call :is_current && goto run
if not exist "%ROOT%target" mkdir "%ROOT%target"
set TRIES=0

:lock
rem Windows lets one process at a time hold a file open for writing, and frees it when that process ends.
set "RESULT="
8>&2 2>nul (9>"%ROOT%target\launcher-windows.lock" (call :build <nul 1>&8 2>&8))
if defined RESULT goto built
if %TRIES%==0 echo Waiting for another build of RumenKit... 1>&2
set /a TRIES+=1
if %TRIES% geq 900 (
  echo rumenkit: Cannot lock the build. Check that you may write in this folder. 1>&2
  exit /b 1
)
ping -n 2 127.0.0.1 <nul >nul
goto lock

:built
if not "%RESULT%"=="0" exit /b 1

:run
"%JAVA%" %FLAGS% %JAVA_OPTS% -jar "%ROOT%cli\target\rumenkit.jar" %*
exit /b %ERRORLEVEL%

:is_current
if not exist "%BUILT%" exit /b 1
if not exist "%ROOT%cli\target\rumenkit.jar" exit /b 1
call :mirror /L
exit /b %CHANGED%

:mirror
rem Keeps a copy of the sources as they were built. With /L it only compares.
set CHANGED=0
call :mirror_folder "%ROOT%." "%SEEN%\root" "pom.xml %~1"
call :mirror_folder "%ROOT%validation-data" "%SEEN%\validation-data" "/MIR %~1"
for /d %%m in ("%ROOT%*" "%ROOT%modules\*") do if exist "%%~m\pom.xml" if /i not "%%~nxm"=="benchmarks" (
  call :mirror_folder "%%~m" "%SEEN%\poms\%%~nxm" "pom.xml %~1"
  call :mirror_folder "%%~m\src\main" "%SEEN%\main\%%~nxm" "/MIR %~1"
)
exit /b 0

:mirror_folder
if not exist "%~1" exit /b 0
robocopy "%~1" "%~2" %~3 /R:0 <nul >nul
if errorlevel 1 set CHANGED=1
exit /b 0

:build
set RESULT=0
call :is_current && exit /b 0
set RESULT=1
"%JAVA%" --list-modules 2>nul | findstr /r /c:"^jdk\.compiler@1[7-9]" /c:"^jdk\.compiler@[2-9][0-9]" >nul
if errorlevel 1 (
  echo rumenkit: This Java is too old or has no compiler. Install a JDK, 17 or later, and point JAVA_HOME at it.
  exit /b 1
)
where /q mvn
if errorlevel 1 (
  echo rumenkit: Maven was not found. Install Maven 3.6.3 or later and put mvn on the PATH.
  exit /b 1
)
echo Building RumenKit...
if exist "%BUILT%" del "%BUILT%"
call :mirror
rem Maven would keep the copy of a deleted resource or library.
for /d %%m in ("%ROOT%*" "%ROOT%modules\*") do if exist "%%~m\pom.xml" if exist "%%~m\target\classes" rmdir /s /q "%%~m\target\classes"
if exist "%ROOT%cli\target\lib" rmdir /s /q "%ROOT%cli\target\lib"
call mvn -B -q -f "%ROOT%pom.xml" -pl cli -am package -Dmaven.test.skip=true -DskipDocJars
if errorlevel 1 (
  echo rumenkit: The build failed. Maven's messages are above. It needs Maven 3.6.3 or later.
  exit /b 1
)
type nul >"%BUILT%"
set RESULT=0
exit /b 0
