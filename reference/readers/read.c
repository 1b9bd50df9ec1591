#include "hrvref/read.h"

#include "readers/formats.h"
#include "readers/load.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static hrv_status read_content(hrv_input *input, hrv_recording **recording) {
    input->recording = hrv_recording_new();
    if (!input->recording)
        return HRV_NO_MEMORY;
    const size_t size = hrv_span_size(input->content);
    const bool binary =
        memchr(input->content.start, 0, size) || memchr(input->content.start, 4, size);
    hrv_describe(input, binary ? "wfdb" : "table");
    hrv_status status = (binary ? hrv_read_wfdb : hrv_read_table)(input);
    if (status == HRV_OK && input->recording->n == 0)
        status = hrv_refuse(input, 0, "no data");
    if (status == HRV_OK)
        *recording = input->recording;
    else
        hrv_recording_free(input->recording);
    return status;
}

hrv_status hrv_read_memory(const void *bytes, size_t size, const char *name,
                           const hrv_options *options, hrv_recording **recording,
                           hrv_message *why) {
    hrv_input input = {.name = name, .content = {bytes, (const char *)bytes + size}, .why = why};
    input.options = options ? options : &hrv_default_options;
    *recording = NULL;
    return read_content(&input, recording);
}

hrv_status hrv_read_file(const char *path, const hrv_options *options, hrv_recording **recording,
                         hrv_message *why) {
    hrv_input input = {.name = path, .on_disk = strcmp(path, "-") != 0, .why = why};
    input.options = options ? options : &hrv_default_options;
    *recording = NULL;
    char *bytes = NULL, buffer[128];
    size_t size = 0;
    const int error = hrv_load(path, (size_t)HRV_MAX_FILE_MIB << 20, &bytes, &size);
    if (error)
        return hrv_refuse(&input, 0, "%s", strerror_r(error, buffer, sizeof buffer));
    input.content = (hrv_span){bytes, bytes + size};
    const hrv_status status = read_content(&input, recording);
    free(bytes);
    return status;
}
