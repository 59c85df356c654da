// C++, part of the shim: the RTL machine's inner loop. It moves only the pins that it needs.
#include "Vtandy1000sl___024root.h"
#include "machine/probe_target.h"
#include "machine/saved_model.h"
#include "machine/single_eval.h"

namespace {

using Root = Vtandy1000sl___024root;

#define DRIVE_ROOT(name, width) root.name = in.name;
#define SAMPLE_ROOT(name, width) out.name = root.name;

void drive(Root &root, const tandy1000sl_in_t &in) {
    TANDY1000SL_INPUTS(DRIVE_ROOT)
}

// The inputs that change during a run.
void drive_read_data(Root &root, const tandy1000sl_in_t &in) {
    root.mem_rdata_i = in.mem_rdata_i;
    root.vram_rdata_i = in.vram_rdata_i;
    root.chargen_rdata_i = in.chargen_rdata_i;
    root.eeprom_rdata_i = in.eeprom_rdata_i;
    root.track_rdata_i = in.track_rdata_i;
}

void sample(const Root &root, tandy1000sl_out_t &out) {
    TANDY1000SL_OUTPUTS(SAMPLE_ROOT)
}

// In a function of its own that knows the two to be apart, the compiler moves neighbouring pins
// together.
[[gnu::noinline, gnu::flatten]] void observe(Root &__restrict root, probes_t &__restrict probes) {
    sample(root, probes.tandy1000sl);
    root.tandy1000sl__DOT__u_probes__DOT__probe(reinterpret_cast<uintptr_t>(&probes));
}

// Flattened, the pins that nobody reads are not even copied.
template <bool Observed>
[[gnu::flatten]] uint32_t run(Model &model, tandy1000sl_memories_t *memories, tandy1000sl_in_t *in,
                              uint64_t signals, uint32_t clocks, tandy1000sl_video_t *video,
                              observation_t *seen) {
    Root &root = *model.top.rootp;
    uint32_t done = 0;
    while (done < clocks) {
        if (Observed && clocks - done > OBSERVATIONS_AHEAD)
            observation_prefetch(&seen[done + OBSERVATIONS_AHEAD], true);
        clock_quickly(model, root, 0);
        if (Observed) seen[done].in = *in;
        tandy1000sl_out_t pins;
        sample(root, pins);
        tandy1000sl_follow(&pins, memories, in, video);
        drive_read_data(root, *in);
        if (Observed) observe(root, seen[done].out);
        done++;
        if (tandy1000sl_signals(&pins) != signals) break;
    }
    return done;
}

} // namespace

uint32_t tandy1000sl_rtl_run(void *opaque, tandy1000sl_memories_t *memories, tandy1000sl_in_t *in,
                             tandy1000sl_out_t *out, uint32_t clocks, tandy1000sl_video_t *video,
                             observation_t *seen) {
    Model &model = *static_cast<Model *>(opaque);
    Root &root = *model.top.rootp;
    drive(root, *in);
    root.clk_i = 0;
    model.top.eval(); // the first one also sets the model up
    const uint32_t done =
        (seen ? run<true> : run<false>)(model, memories, in, tandy1000sl_signals(out), clocks,
                                        video, seen);
    if (done) sample(root, *out);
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
