// C++, part of the shim: the RTL machine's inner loop, and a view of its chips' pins, which
// tandy1000sl.vlt keeps visible.
#include "Vtandy1000sl___024root.h"
#include "machine/saved_model.h"

extern "C" {
#include "machine/probes.h"
}

namespace {

#define PROBE_PIN(id, name) probes.id.name = root.tandy1000sl__DOT__u_##id##__DOT__##name;
#define PROBE_i8086(name, width) PROBE_PIN(i8086, name)
#define PROBE_buffer_blue(name, width) PROBE_PIN(buffer_blue, name)
#define PROBE_kfit(name, width) PROBE_PIN(kfit, name)
#define PROBE_pssj(name, width) PROBE_PIN(pssj, name)
#define PROBE_video2(name, width) PROBE_PIN(video2, name)
#define PROBE_diskette(name, width) PROBE_PIN(diskette, name)
#define PROBE_eeprom93c46(name, width) PROBE_PIN(eeprom93c46, name)
#define PROBE_CHIP(id, ID) ID##_OUTPUTS(PROBE_##id)

void probe(const Vtandy1000sl___024root &root, probes_t &probes) {
    TANDY1000SL_CHIPS(PROBE_CHIP)
}

} // namespace

uint32_t tandy1000sl_rtl_run(void *model, tandy1000sl_memories_t *memories, tandy1000sl_in_t *in,
                             tandy1000sl_out_t *out, uint32_t clocks, tandy1000sl_video_t *video,
                             observation_t *seen) {
    const uint64_t signals = tandy1000sl_signals(out);
    uint32_t done = 0;
    while (done < clocks && tandy1000sl_signals(out) == signals) {
        tick(model, in, out);
        if (seen) {
            seen[done].in = *in;
            seen[done].out.tandy1000sl = *out;
            probe(*static_cast<Model *>(model)->top.rootp, seen[done].out);
        }
        tandy1000sl_follow(out, memories, in, video);
        done++;
    }
    return done;
}

blob_t tandy1000sl_rtl_save(void *model) {
    ModelWriter writer;
    writer << static_cast<Model *>(model)->top;
    writer.flush();
    return writer.bytes;
}

void tandy1000sl_rtl_load(void *model, blob_t state) {
    ModelReader reader(state);
    reader >> static_cast<Model *>(model)->top;
}
