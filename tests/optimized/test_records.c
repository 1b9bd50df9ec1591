/* Public recordings: a few, or with $RECORDS those that it lists, one a line. */
#include "tests/optimized/equality.h"

#include "hrvref/read.h"
#include "output/memory.h"
#include "output/text_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void check_record(const char *folder, const char *name, const char *settings) {
    char *path = hrv_printed("%s/%s", folder, name);
    hrv_options options = hrv_default_options;
    if (strstr(name, "gudb")) /* bare sample numbers */
        options.fs = 250;
    hrv_recording *recording = NULL;
    hrv_message why = {""};
    const hrv_status status = hrv_read_file(path, &options, &recording, &why);
    if (CHECK_THAT(status == HRV_OK, "%s", why.text))
        check_equal(name, recording, settings, "");
    free(path);
}

TEST(optimized_records, equal_to_the_literal_build) {
    const char *folder = test_data_folder(), *list = getenv("RECORDS");
    if (folder && list) {
        char *names = hrv_text_file_read(list, NULL), *name = NULL;
        REQUIRE(names != NULL);
        size_t count = 0;
        for (; (name = strtok(count ? NULL : names, "\n")); count++)
            check_record(folder, name, "course-step=16h");
        CHECK(count > 0);
        printf("compared %zu recordings\n", count);
        free(names);
    } else if (folder) {
        check_record(folder, "physionet/mitdb/1.0.0/100.atr", "course-step=10m");
        check_record(folder, "physionet/mitdb/1.0.0/203.atr", "course-step=20m clean=yes");
        check_record(folder, "physionet/nsr2db/1.0.0/nsr001.ecg", "to=3h");
        check_record(folder, "physionet/chf2db/1.0.0/chf205.ecg", "to=2h");
    }
}
