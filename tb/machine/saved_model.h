// C++: a Verilated model's state as bytes in memory. The model must be built with --savable.
#ifndef MACHINE_SAVED_MODEL_H
#define MACHINE_SAVED_MODEL_H

#include <verilated_save.h>

#include <algorithm>

extern "C" {
#include "common/file.h"
#include "common/memory.h"
}

class ModelWriter final : public VerilatedSerialize {
  public:
    blob_t bytes{};

    void flush() override {
        const size_t count = m_cp - m_bufp;
        bytes.data = static_cast<uint8_t *>(must_resize(bytes.data, bytes.size + count));
        std::copy_n(m_bufp, count, bytes.data + bytes.size);
        bytes.size += count;
        m_cp = m_bufp;
    }
};

class ModelReader final : public VerilatedDeserialize {
    blob_t rest;

    void fill() override {
        uint8_t *end = m_endp > m_cp ? std::copy(m_cp, m_endp, m_bufp) : m_bufp;
        const size_t count = std::min<size_t>(rest.size, m_bufp + bufferSize() - end);
        std::copy_n(rest.data, count, end);
        rest = {rest.data + count, rest.size - count};
        m_cp = m_bufp;
        m_endp = m_bufp + bufferSize();
    }

  public:
    explicit ModelReader(blob_t bytes) : rest(bytes) {
        fill();
    }
};

#endif
