# The only entry point. `make help` lists the targets; the rules lie beside what they build.

BUILD ?= build
JOBS ?= $(shell nproc)
MAKEFLAGS += --no-builtin-rules --no-print-directory
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(JOBS)
endif
.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
.SECONDEXPANSION:
SHELL := /bin/bash
.SHELLFLAGS := -o pipefail -c

# V=1 shows the commands.
Q := $(if $(filter 1,$(V)),,@)
say = @mkdir -p $(@D); printf '  %-9s %s\n' $(1) $(or $(2),$@)

# Debian's own Python, which has the modules that apt installs.
PYTHON ?= /usr/bin/python3
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
INCLUDES = -Ic_models -Itb -Isw -I$(BUILD)/generated -isystem $(VERILATOR_INCLUDE)
C_OPTIONS = -std=c11 -D_XOPEN_SOURCE=700 $(WARNINGS) $(INCLUDES) $(CPPFLAGS)

# A compiler that is missing now will be GCC once the set-up has run.
is_gcc = $(shell ! command -v $(firstword $(1)) >/dev/null || [[ $$($(1) --version) == *'Free Software'* ]] && echo 1)
GCC := $(and $(call is_gcc,$(CC)),$(call is_gcc,$(CXX)))

sources = $(sort $(shell find $(wildcard $(1)) /dev/null -name '*.c'))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

# Headers that the build writes. Every C file waits for them.
GENERATED :=

include sw/setup/setup.mk
include $(wildcard c_models/*/*/build.mk sw/*/build.mk)
include rtl/build.mk
include tb/build.mk
include $(wildcard tb/*/build.mk fpga/build.mk)
include sw/setup/lint.mk sw/setup/install.mk

.PHONY: all help clean
all: $(BUILD)/tandysim ## build the programs into build/

help: ## list the targets
	@grep -hE '^[a-z%-]+:.* ## ' $(filter-out %.d,$(MAKEFILE_LIST)) | \
	    sed -E 's/%/NAME/; s/:.* ## /\t/' | sort | expand -t 16

clean: ## remove build/
	rm -rf $(BUILD)

$(BUILD)/obj/%.o: %.c | $(NEED)/build $(GENERATED)
	$(call say,CC,$<)
	$(Q)$(CC) $(C_OPTIONS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/%.a:
	$(call say,AR)
	$(Q)rm -f $@ && $(AR) qcs $@ $(filter %.o,$^)

-include $(shell find $(BUILD) -name '*.d' -not -name '*__ver.d' -not -path '*/venv/*' 2>/dev/null)
