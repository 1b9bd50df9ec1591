#include "validation/framework/record.h"

#include "validation/framework/run.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char MARK[] = " numbers, digest ";
static const double TOLERANCE = 1e-5;

/* asinh keeps large numbers from hiding small ones, and the weights make order count. */
const char *digest(const char *data) {
    size_t n = 0;
    double sum = 0;
    while (*data) {
        char *end = NULL;
        if (!isdigit((unsigned char)data[*data == '-'])) {
            data++;
            continue;
        }
        sum += asinh(strtod(data, &end)) * (1 + fmod((double)++n * M_SQRT2, 1));
        data = end;
    }
    return text("%zu%s%.7f", n, MARK, sum);
}

bool details_agree(const char *recorded, const char *found) {
    const char *mark = strstr(found, MARK);
    if (!mark)
        return strcmp(recorded, found) == 0;
    const size_t start = (size_t)(mark - found) + strlen(MARK);
    return strncmp(recorded, found, start) == 0 &&
           fabs(strtod(recorded + start, NULL) - strtod(found + start, NULL)) <= TOLERANCE;
}
