package org.rumenkit.cli.internal.serve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.document.Web;
import org.rumenkit.tables.Fault;

/** An HTTP status, a media type and a text. */
record Reply(int status, String type, String body) {
    static final int BAD_INPUT = 422;

    private static final String JSON = "application/json";

    private record Refusal(List<Fault> faults) {}

    private record Remarks(
            boolean complete,
            List<String> messages,
            @Nullable MeasuredFigures measured) {}

    static Reply of(Record content) {
        return new Reply(200, JSON, Web.json(content));
    }

    /** Wraps the JSON that a command printed, which stays as it is to the last digit. */
    static Reply ofCommand(boolean complete, List<String> messages, String result, @Nullable MeasuredFigures measured) {
        String remarks = Web.json(new Remarks(complete, messages, measured));
        String members = remarks.substring(0, remarks.length() - 1);
        return new Reply(200, JSON, members + ",\"result\":" + (result.isBlank() ? "null" : result) + "}");
    }

    static Reply refusal(int status, List<Fault> faults) {
        return new Reply(status, JSON, Web.json(new Refusal(faults)));
    }

    static Reply refusal(int status, String message) {
        return refusal(status, List.of(new Fault("", 0, "", message)));
    }
}
