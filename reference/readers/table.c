/* Plain lists, and CSV with the header "time_ms,rr_ms,label", "time_ms,rr_ms" or "rr_ms". */
#include "readers/beats.h"
#include "readers/decimal.h"
#include "readers/formats.h"

static hrv_span take_field(hrv_span *line) {
    const char *comma = hrv_span_find(*line, ",");
    const hrv_span field = {line->start, comma ? comma : line->end};
    line->start = comma ? comma + 1 : line->end;
    return hrv_span_trim(field);
}

hrv_status hrv_read_table(hrv_input *input) {
    const double fs = input->options->fs;
    hrv_lines lines = {input->content, 0};
    bool timed = false, labelled = false, samples = fs > 0, first = true;
    int shift = !*input->options->unit ? -1 : *input->options->unit == 's' ? 3 : 0;
    hrv_decimal last = {0, 0};
    char last_label = 0;
    hrv_status status = HRV_OK;
    for (hrv_span line; status == HRV_OK && hrv_next_line(&lines, &line);) {
        line = hrv_span_trim(line);
        if (hrv_span_empty(line) || *line.start == '#')
            continue;
        if (first && (hrv_span_is(line, "rr_ms") || hrv_span_starts(line, "time_ms,rr_ms"))) {
            timed = *line.start == 't';
            labelled = hrv_span_find(line, ",label");
            samples = false;
            shift = 0;
            continue;
        }
        hrv_decimal time = {0, 0}, value;
        if ((timed && !hrv_decimal_parse(take_field(&line), &time)) ||
            !hrv_decimal_parse(timed ? take_field(&line) : line, &value) ||
            (labelled && hrv_span_size(line) != 1))
            return hrv_refuse(input, lines.number, "not a row of numbers");
        if (shift < 0)
            shift = hrv_decimal_value(value, 0) < 10 ? 3 : 0;
        const double x = hrv_decimal_value(value, shift);
        if (samples && !first) {
            const double step = hrv_decimal_value(hrv_decimal_minus(value, last), 0);
            status = hrv_add_interval_at(input, lines.number, hrv_samples_to_ms(step, fs),
                                         hrv_samples_to_ms(hrv_decimal_value(value, 0), fs), 0);
        } else if (timed) {
            const bool gap = !first && hrv_decimal_value(hrv_decimal_minus(time, last), 0) > x + 2;
            unsigned flags = gap ? HRV_AFTER_GAP : 0;
            if (labelled) {
                flags |= hrv_label_flags(input->options, gap ? '\0' : last_label, *line.start);
                last_label = *line.start;
            }
            status = hrv_add_interval_at(input, lines.number, x, hrv_decimal_value(time, 0), flags);
        } else if (!samples) {
            status = hrv_add_interval(input, lines.number, x, 0);
        }
        last = timed ? time : value;
        first = false;
    }
    hrv_describe(input, samples ? "sample numbers" : shift ? "intervals in s" : "intervals in ms");
    return status;
}
