package org.rumenkit.reports.barn;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rumenkit.barn.FarmTable;
import org.rumenkit.barn.Measurement;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.reports.internal.parts.PublishedTables;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;

/** Measured NH3 and CH4 per animal place by the method of Schep et al. (2024), beside the predicted methane. Not thread safe. */
public abstract sealed class BarnReport extends Report permits LogReport, FarmReport, GroupCheck {
    final HerdPredictions predictions;
    private final String title;

    BarnReport(String title, RumenModel model) {
        super(title, model.parameters().name());
        this.title = title;
        predictions = new HerdPredictions(model);
    }

    /** Reports on a log, which the title calls by a name. */
    public static BarnReport of(String name, Measurement barn, RumenModel model) {
        return new LogReport(name, barn, model);
    }

    /** Benchmarks farms within their groups, and predicts their methane. */
    public static BarnReport of(String name, FarmTable farms, RumenModel model) {
        return new FarmReport("The farms of " + name, farms, model);
    }

    /** Does so for the 15 published farms. Without a diet, their cows eat the Dutch ration of 2012. */
    public static BarnReport ofPublishedFarms(List<Diet> diets, RumenModel model) {
        return new FarmReport("The 15 farms of Schep et al. (2024)", published(diets), model);
    }

    /** Holds the group means that the published table 17 gives against those that table 16 prints. */
    public static BarnReport ofPublishedMeans() {
        return new GroupCheck(published(List.of()));
    }

    private static FarmTable published(List<Diet> diets) {
        return FarmTable.read(PublishedTables.source("barn-farms.csv"), diets, otherColumns -> {});
    }

    /** Returns one table of this report, with all its columns for people too. A log and farms each have their own. */
    public final Report by(BarnTable row) {
        return new Report(title, "") {
            @Override
            protected void describe(Document document, Remarks remarks) {
                rows(Optional.of(row), document::table, remarks);
            }

            @Override
            protected void tabulate(Output output, Remarks remarks) {
                rows(Optional.of(row), output::table, remarks);
            }

            @Override
            protected void remark(Remarks remarks) {
                BarnReport.this.remark(remarks);
            }
        };
    }

    abstract void sections(Document report);

    /** Returns the table that is asked for, or else the main one. */
    abstract Listing<?> table(Optional<BarnTable> by);

    /** Returns what the sections say and a table cannot. */
    List<String> notes() {
        return List.of();
    }

    /** Returns the same for facts that are no reason to distrust the table. */
    List<String> advice() {
        return List.of();
    }

    /** Returns why the run counts as failed, if it does. */
    Optional<String> failure() {
        return Optional.empty();
    }

    @Override
    protected final void describe(Document document, Remarks remarks) {
        sections(document);
    }

    @Override
    protected final void tabulate(Output output, Remarks remarks) {
        rows(Optional.empty(), output::table, remarks);
    }

    private void rows(Optional<BarnTable> by, Function<List<Column>, TableWriter> tables, Remarks remarks) {
        table(by).write(tables);
        notes().forEach(remarks::warn);
        advice().forEach(remarks::note);
    }

    @Override
    protected final void remark(Remarks remarks) {
        predictions.remark(remarks);
        failure().ifPresent(remarks::fail);
    }
}
