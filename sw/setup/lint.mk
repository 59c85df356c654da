# Lints every source file, tests included. A stamp per file keeps a second run short.

SOURCE_FILES := $(shell find $(wildcard rtl tb c_models fpga sw docs .ci) -type f)
FILES ?= $(SOURCE_FILES)
LINT := $(BUILD)/lint
LINT_C_OPTIONS = $(C_OPTIONS) $(call each_bench,$(BENCHES)) -DWITH_MACHINE -DWITH_VECTORS

# The top modules whose source lists hold any of FILES.
linted_tops = $(foreach top,$(RTL_PARTS) $(RTL_MACHINES),\
    $(if $(filter %/$(top)/,$(dir $(filter rtl/%,$(FILES)))),$(top)))

$(LINT)/%.c.ok: %.c .clang-format .clang-tidy | $(NEED)/build $(NEED)/lint $(GENERATED)
	$(call say,LINT,$<)
	$(Q)clang-format --dry-run --Werror $<
	$(Q)$(CC) $(LINT_C_OPTIONS) -O2 -Werror -MMD -MP -MT $@ -MF $(@:.ok=.d) -S $< -o /dev/null
	$(Q)clang-tidy --quiet $< -- $(LINT_C_OPTIONS) 2> >(grep -v ' generated\.$$' >&2)
	@touch $@

$(LINT)/%.format.ok: % .clang-format | $(NEED)/lint
	$(call say,LINT,$<)
	$(Q)clang-format --dry-run --Werror $<
	@touch $@

$(LINT)/%.top.ok: $$(call rtl_sources,$$*) | $(NEED)/build $(GENERATED)
	$(call say,LINT,$*)
	$(Q)$(VERILATOR) --lint-only -Wall -I$(BUILD)/generated --top-module $* $(filter %.sv,$^)
	@touch $@

LINT_STAMPS := $(patsubst %,$(LINT)/%.ok,$(filter %.c,$(FILES))) \
    $(patsubst %,$(LINT)/%.format.ok,$(filter %.h %.cpp,$(FILES))) \
    $(patsubst %,$(LINT)/%.top.ok,$(linted_tops))
SHELL_FILES := $(filter %.sh .ci/run,$(FILES))
PYTHON_FILES := $(filter %.py,$(FILES))
TYPED_FILES := $(filter-out tb/tests/%,$(PYTHON_FILES))

.PHONY: lint lint-files format
lint: lint-files ## Verilator -Wall, clang-format, clang-tidy, -Werror, shellcheck, ruff and mypy
lint-files: $(LINT_STAMPS) | $(NEED)/lint ## the same for FILES="..." alone
	$(Q)$(if $(SHELL_FILES),shellcheck $(SHELL_FILES))
	$(Q)$(if $(PYTHON_FILES),$(VENV)/bin/ruff check -q $(PYTHON_FILES))
	$(Q)$(if $(PYTHON_FILES),$(VENV)/bin/ruff format -q --diff $(PYTHON_FILES))
	$(Q)$(if $(TYPED_FILES),$(VENV)/bin/python -m mypy --strict --no-error-summary $(TYPED_FILES))

format: | $(NEED)/lint ## format the C and Python sources, or FILES="..."
	$(Q)$(if $(filter %.c %.h %.cpp,$(FILES)),clang-format -i $(filter %.c %.h %.cpp,$(FILES)))
	$(Q)$(if $(PYTHON_FILES),$(VENV)/bin/ruff format -q $(PYTHON_FILES))
