#include "vectors/trial.h"

#include <stdio.h>

enum { NOP = 0x90, FLOATING = 0xFFFF, LOW_LANE = 0x00FF, HIGH_LANE = 0xFF00 };

// The bus cycle in progress.
typedef struct {
    uint32_t address;
    uint16_t lanes;
    uint8_t status;
} cycle_t;

static void follow_cycle(cycle_t *cycle, const moo_clock_t *clock) {
    if (clock->tstate != I8086_T1) return;
    cycle->address = clock->address;
    cycle->status = clock->status;
    cycle->lanes = (clock->address & 1 ? 0 : LOW_LANE) | (clock->bheb ? 0 : HIGH_LANE);
}

// ---- Memory ----

static void load_memory(trial_t *trial, const moo_test_t *test) {
    // What only the final state lists starts out wrong, so that a missing write shows.
    for (size_t n = 0; n < test->after.ram.count; n++) {
        const moo_cell_t cell = moo_cell(test->after.ram, n);
        trial->memory[cell.address] = (trial_cell_t){(uint8_t)~cell.value, cell.value, true};
    }
    for (size_t n = 0; n < test->before.ram.count; n++) {
        const moo_cell_t cell = moo_cell(test->before.ram, n);
        trial_cell_t *place = &trial->memory[cell.address];
        *place = (trial_cell_t){cell.value, place->listed ? place->expected : cell.value, true};
    }
}

static void check_and_clear_memory(trial_t *trial, moo_list_t ram) {
    for (size_t n = 0; n < ram.count; n++) {
        const uint32_t address = moo_cell(ram, n).address;
        const trial_cell_t cell = trial->memory[address];
        if (trial->state_passed && cell.value != cell.expected)
            trial->state_passed = problem_set(&trial->state_fault, "[%05X] is %02X, expected %02X",
                                              address, cell.value, cell.expected);
        trial->memory[address] = (trial_cell_t){0};
    }
}

static void write_byte(trial_t *trial, uint32_t address, uint8_t value) {
    if (trial->memory[address].listed)
        trial->memory[address].value = value;
    else if (trial->state_passed)
        trial->state_passed = problem_set(&trial->state_fault, "stray write to [%05X]", address);
}

// The capturing rig answered fetches from a stream, whatever their address: the instruction, and
// NOPs ever after.
static uint8_t next_code_byte(const moo_test_t *test, size_t *fetched) {
    return *fetched < test->bytes.count ? test->bytes.data[(*fetched)++] : NOP;
}

// Returns what is on the data bus in T3.
static uint16_t transfer(trial_t *trial, const moo_test_t *test, const cycle_t *cycle,
                         const i8086_out_t *out, size_t *fetched) {
    uint16_t data = out->ad_oe ? out->ad_o : FLOATING;
    for (unsigned lane = 0; lane < 2; lane++) {
        const unsigned shift = 8 * lane;
        const uint32_t address = (cycle->address & ~1U) + lane;
        if (!(cycle->lanes >> shift & 1)) continue;
        uint8_t driven = 0xFF;
        if (cycle->status == I8086_FETCH) driven = next_code_byte(test, fetched);
        if (cycle->status == I8086_MEM_READ) driven = trial->memory[address].value;
        if (cycle->status == I8086_MEM_WRITE) write_byte(trial, address, (uint8_t)(data >> shift));
        data &= (uint16_t) ~((uint8_t)~driven << shift);
    }
    return data;
}

// ---- Running ----

static size_t count_prefixes(const moo_test_t *test) {
    size_t count = 0;
    for (; count + 1 < test->bytes.count; count++) {
        const uint8_t byte = test->bytes.data[count];
        const bool segment = (byte & 0xE7) == 0x26;
        const bool lock_or_repeat = (byte & 0xFC) == 0xF0;
        if (!segment && !lock_or_repeat) break;
    }
    return count;
}

// A trace runs from the queue status of an instruction's first byte up to that of the next one's.
static bool record(trial_t *trial, const moo_test_t *test, const cpu_engine_t *engine, void *cpu) {
    i8086_in_t in = {.ce_i = 1, .ready_i = 1, .rqgtb_i = 1};
    size_t first_bytes = count_prefixes(test) + 1;
    size_t fetched = test->before.queue.count;
    cycle_t cycle = {0};
    for (trial->clocks = 0; trial->clocks < TRIAL_MAX_CLOCKS; trial->clocks++) {
        i8086_out_t out;
        engine->step(cpu, &in, &out);
        if (out.qs_o == I8086_QS_FIRST && !first_bytes--) return true;
        moo_clock_t *clock = &trial->trace[trial->clocks];
        // An 8288 gives ALE when the status leaves passive.
        const bool was_passive = !trial->clocks || clock[-1].status == I8086_PASSIVE;
        *clock = (moo_clock_t){.address = (uint32_t)out.adr_o << 16 | out.ad_o,
                               .ale = was_passive && out.sb_o != I8086_PASSIVE,
                               .bheb = out.bheb_o,
                               .status = out.sb_o,
                               .tstate = out.tstate_o,
                               .queue_status = out.qs_o};
        follow_cycle(&cycle, clock);
        if (out.tstate_o == I8086_T3) clock->data = transfer(trial, test, &cycle, &out, &fetched);
        in.ad_i = clock->data;
    }
    return false;
}

static void check_registers(trial_t *trial, const moo_test_t *test, const cpu_engine_t *engine,
                            void *cpu) {
    for (size_t n = 0; n < MOO_REGISTERS && trial->state_passed; n++) {
        const moo_register_t *reg = &moo_registers[n];
        // The CPU has already taken the next opcode.
        const uint16_t value = engine->read(cpu, reg->operand) - (reg->operand == I8086_IP);
        const uint16_t expected = test->after.reg[reg->operand];
        if (value != expected)
            trial->state_passed = problem_set(&trial->state_fault, "%s is %04X, expected %04X",
                                              reg->name, value, expected);
    }
}

// Returns the name of a field that differs, or NULL.
static const char *difference(const moo_clock_t *real, const moo_clock_t *ours, uint16_t lanes) {
    if (real->status != ours->status) return "bus status";
    if (real->tstate != ours->tstate) return "T-state";
    if (real->queue_status != ours->queue_status) return "queue status";
    if (real->ale != ours->ale) return "ALE";
    if (real->tstate == I8086_T1 && real->address != ours->address) return "address";
    if (real->tstate == I8086_T1 && real->bheb != ours->bheb) return "BHE";
    if (real->tstate == I8086_T3 && ((real->data ^ ours->data) & lanes)) return "data";
    return NULL;
}

static bool check_cycles(trial_t *trial, const moo_test_t *test) {
    cycle_t cycle = {0};
    for (size_t n = 0; n < trial->clocks && n < test->clocks.count; n++) {
        const moo_clock_t real = moo_clock(test->clocks, n);
        follow_cycle(&cycle, &real);
        const char *field = difference(&real, &trial->trace[n], cycle.lanes);
        if (field) return problem_set(&trial->cycles_fault, "%s differs at clock %zu", field, n);
    }
    return trial->clocks == test->clocks.count ||
           problem_set(&trial->cycles_fault, "%zu clocks, expected %zu", trial->clocks,
                       test->clocks.count);
}

void trial_run(trial_t *trial, const moo_test_t *test, const cpu_engine_t *engine, void *cpu) {
    trial->state_passed = true;
    load_memory(trial, test);
    engine->load(cpu, &test->before);
    if (!record(trial, test, engine, cpu))
        trial->state_passed = problem_set(&trial->state_fault, "the instruction did not end");
    check_registers(trial, test, engine, cpu);
    check_and_clear_memory(trial, test->after.ram);
    check_and_clear_memory(trial, test->before.ram);
    trial->cycles_passed = check_cycles(trial, test);
}

// ---- Printing ----

enum { COLUMN_WIDTH = 28, CLOCKS_PAST_THE_END = 20 };

static void print_clock(const moo_clock_t *clock, cycle_t *cycle) {
    static const char *const tstates[] = {"Ti", "T1", "T2", "T3", "T4", "Tw"};
    static const char *const statuses[] = {"INTA", "IOR",  "IOW",  "HALT",
                                           "CODE", "MEMR", "MEMW", "PASV"};
    int width = 0;
    if (clock) {
        follow_cycle(cycle, clock);
        width = printf("%s %-4s %c %-3s ", tstates[clock->tstate], statuses[clock->status],
                       "-FES"[clock->queue_status], clock -> ale ? "ALE" : "");
        if (clock->tstate == I8086_T1)
            width += printf("%05X %s", clock->address, clock->bheb ? "" : "BHE");
        if (clock->tstate == I8086_T3) width += printf(" %04X", clock->data & cycle->lanes);
    }
    printf("%*s", COLUMN_WIDTH - width, "");
}

void trial_print_traces(const trial_t *trial, const moo_test_t *test) {
    const size_t count = test->clocks.count;
    cycle_t real_cycle = {0}, our_cycle = {0};
    printf("  clock  %-*s%s\n", COLUMN_WIDTH, "real 8086", "model");
    for (size_t n = 0; n < count || (n < trial->clocks && n < count + CLOCKS_PAST_THE_END); n++) {
        const moo_clock_t real = n < count ? moo_clock(test->clocks, n) : (moo_clock_t){0};
        const moo_clock_t *ours = n < trial->clocks ? &trial->trace[n] : NULL;
        printf("  %5zu  ", n);
        print_clock(n < count ? &real : NULL, &real_cycle);
        print_clock(ours, &our_cycle);
        puts(n >= count || !ours || difference(&real, ours, real_cycle.lanes) ? "<--" : "");
    }
}
