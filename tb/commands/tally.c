#include "commands/tally.h"

#include "commands/shared_options.h"
#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

bool tally_begin(tally_t *tally, const char *suite, const char *junit_path) {
    *tally = (tally_t){.suite = suite, .junit_path = junit_path};
    if (!junit_path) return true;
    problem_t problem;
    if (!file_can_be_written(junit_path, &problem)) {
        fprintf(stderr, "%s\n", problem.text);
        return false;
    }
    tally->cases = open_memstream(&tally->cases_text, &tally->cases_size);
    return tally->cases != NULL;
}

static void put_xml(FILE *stream, const char *text) {
    for (; *text; text++) {
        if (strchr("<>&\"", *text))
            fprintf(stream, "&#%d;", *text);
        else
            fputc((unsigned char)*text < ' ' && *text != '\n' ? ' ' : *text, stream);
    }
}

static void add_case(tally_t *tally, const char *name, double seconds, const char *place,
                     const rig_result_t *result) {
    FILE *xml = tally->cases;
    fprintf(xml, "    <testcase classname=\"%s\" name=\"", tally->suite);
    put_xml(xml, name);
    fprintf(xml, "\" time=\"%.3f\"", seconds);
    if (result->status == STATUS_OK) {
        fputs("/>\n", xml);
        return;
    }
    fputs(">\n      <failure message=\"", xml);
    put_xml(xml, place);
    put_xml(xml, result->report.headline);
    fputs("\">", xml);
    put_xml(xml, result->report.details);
    fputs("</failure>\n    </testcase>\n", xml);
}

bool tally_run(tally_t *tally, const char *name, const rig_plan_t *plan, place_t *place,
               uint64_t *clocks) {
    rig_result_t result;
    const double start = host_seconds();
    rig_run(plan, &result);
    const double seconds = host_seconds() - start;
    tally->seconds += seconds;
    *clocks = result.clocks;

    char where[PATH_MAX + 16] = "";
    if (result.status == STATUS_OK) {
        tally->passed++;
    } else {
        tally->failed++;
        if (result.status > tally->status) tally->status = result.status;
        if (place && result.status == STATUS_FAILED) place(plan->context, where, sizeof where);
        fflush(stdout);
        fprintf(stderr, "%s%s\n%s", where, result.report.headline, result.report.details);
    }
    if (tally->cases) add_case(tally, name, seconds, where, &result);
    return result.status == STATUS_OK;
}

static void write_junit(tally_t *tally) {
    fclose(tally->cases);
    const size_t room = tally->cases_size + 512;
    char *xml = must_allocate(room);
    snprintf(xml, room,
             "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
             "  <testsuite name=\"%s\" tests=\"%u\" failures=\"%u\" time=\"%.3f\">\n"
             "%s  </testsuite>\n</testsuites>\n",
             tally->suite, tally->passed + tally->failed, tally->failed, tally->seconds,
             tally->cases_text);
    problem_t problem;
    if (!file_write(tally->junit_path, xml, strlen(xml), &problem)) {
        fprintf(stderr, "%s\n", problem.text);
        tally->status = STATUS_BAD_INPUT;
    }
    free(xml);
    free(tally->cases_text);
}

status_t tally_end(tally_t *tally) {
    if (tally->cases) write_junit(tally);
    printf("%u passed, %u failed\n", tally->passed, tally->failed);
    return tally->status;
}
