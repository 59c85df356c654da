#include "machines/tandy1000sl/sprint.h"

#include "chips/buffer_blue/pass.h"

enum { NOT_PLAIN = 1, CYCLE_CLOCKS = 4, MA8 = 8 };

static uint32_t block_base(const bb_ports_t *ports, dram_fitted_t fitted, unsigned block) {
    const bb_decode_t decode = buffer_blue_decode_memory(ports, block << SPRINT_BLOCK_SHIFT);
    if (decode.target == BB_TARGET_ROM)
        return decode.romcs & 1 ? MEMORY_PORT_ROM | (uint32_t)decode.sel << 15 : NOT_PLAIN;
    if (decode.target != BB_TARGET_DRAM) return NOT_PLAIN;
    // The row holds A17, and the column A18 and A16.
    const unsigned row = (block >> 1 & 1) << MA8;
    const unsigned column = (block >> 2 & 1) << MA8 | (block & 1) << (MA8 - 1);
    uint32_t word;
    return memory_port_locate(fitted, memory_port_bank(decode.ras), row, column, &word) ? word
                                                                                        : NOT_PLAIN;
}

static void update_map(sprint_map_t *map, const bb_ports_t *ports, dram_fitted_t fitted) {
    const uint64_t settings = ports->wait_states | ports->config << 8 | ports->video_block << 16 |
                              ports->video_on << 24 | (uint64_t)(fitted + 1) << 32;
    if (settings == map->settings) return;
    map->settings = settings;
    map->waits = buffer_blue_wait_states(ports, BB_TARGET_DRAM);
    for (unsigned block = 0; block < SPRINT_BLOCKS; block++)
        map->base[block] = block_base(ports, fitted, block);
}

// Takes the CPU from T1 to the end of T4, and leaves on the memory port what the cycle would.
static void run_cycle(i8086_t *cpu, i8086_in_t *pins, memory_port_t *port,
                      tandy1000sl_memories_t *memories, unsigned waits) {
    i8086_step(cpu, pins);
    if (port->we) port->wdata = cpu->out.ad_o;
    pins->ad_i = tandy1000sl_access_main(memories, port->address, port->wdata, port->we);
    pins->ready_i = 0;
    while (waits--)
        i8086_step(cpu, pins);
    pins->ready_i = 1;
    i8086_step(cpu, pins);
    i8086_step(cpu, pins);
    i8086_step(cpu, pins);
}

// Returns the number of CPU clocks. `last` stays as it was if there is no cycle among them.
static uint32_t run_cpu(tandy1000sl_t *machine, const sprint_map_t *map,
                        tandy1000sl_memories_t *memories, uint32_t limit, bb_plain_cycle_t *last) {
    i8086_t *cpu = &machine->i8086;
    memory_port_t *port = &machine->memory_port;
    i8086_in_t pins = {.ce_i = 1, .ready_i = 1, .intr_i = machine->kfit.out.intr_o, .rqgtb_i = 1};
    const uint32_t cycle_clocks = CYCLE_CLOCKS + map->waits;
    if (i8086_asleep(cpu, &pins)) return limit;

    uint32_t done = 0;
    while (done < limit) {
        const uint8_t status = cpu->out.sb_o;
        if (status == I8086_PASSIVE) {
            i8086_step(cpu, &pins);
            done++;
            continue;
        }
        const uint32_t base = map->base[cpu->out.adr_o];
        const uint16_t offset = cpu->out.ad_o;
        const bool write = status == I8086_MEM_WRITE;
        if (status < I8086_FETCH || base == NOT_PLAIN || (write && base & MEMORY_PORT_ROM) ||
            done + cycle_clocks > limit)
            break;
        *last = (bb_plain_cycle_t){(uint32_t)cpu->out.adr_o << SPRINT_BLOCK_SHIFT | offset, status,
                                   cpu->out.bheb_o};
        port->address = base + (offset >> 1);
        port->we = !write ? 0 : offset & 1 ? 2 : cpu->out.bheb_o ? 1 : 3;
        run_cycle(cpu, &pins, port, memories, map->waits);
        done += cycle_clocks;
    }
    return done;
}

uint32_t sprint(tandy1000sl_t *machine, sprint_map_t *map, tandy1000sl_memories_t *memories,
                const tandy1000sl_in_t *in, uint32_t clocks) {
    buffer_blue_t *blue = &machine->buffer_blue;
    const uint32_t limit =
        buffer_blue_passable(blue, &machine->wires.buffer_blue, machine->now, clocks);
    if (!limit || !machine->i8086.out.bus_oe) return 0;
    update_map(map, &blue->ports, in->dram_fitted_i);

    bb_plain_cycle_t last = {.kind = BB_PASSIVE};
    const uint32_t cpu_clocks = run_cpu(machine, map, memories, limit, &last);
    if (!cpu_clocks) return 0;
    const bool cycled = last.kind != BB_PASSIVE;
    clocks = buffer_blue_pass(blue, machine->now, cpu_clocks, cycled ? &last : NULL);
    machine->now += clocks;
    if (cycled) {
        machine->memory_port.row = blue->out.ma_o;
        machine->address_high = (uint8_t)(last.address >> 12);
        machine->bheb = last.bheb;
    }
    return clocks;
}
