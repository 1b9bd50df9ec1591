/* hrvref: five papers on heart rate variability, formula by formula.
 *
 * Every structure is opaque and every measure and option is reached by name, so the library can
 * grow without breaking callers. Objects may be shared between threads while nobody changes them;
 * a result fills itself on demand, so it belongs to one thread at a time.
 */
#ifndef HRVREF_HRVREF_H
#define HRVREF_HRVREF_H

#include "hrvref/analysis.h"
#include "hrvref/groups.h"
#include "hrvref/options.h"
#include "hrvref/read.h"
#include "hrvref/recording.h"
#include "hrvref/status.h"
#include "hrvref/version.h"

#endif
