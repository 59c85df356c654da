# Installs what a target needs, the first time that it needs it. A rule asks for a set of tools with
# an order-only prerequisite, such as `| $(NEED)/test`. SETUP=0 leaves the system's packages alone.

SETUP ?= 1
NEED := $(BUILD)/setup
VENV ?= $(BUILD)/venv

PACKAGES_build := gcc g++ libc6-dev verilator nasm seabios python3 zlib1g-dev libpng-dev \
    libsndfile1-dev libsdl2-dev libdsk4-dev libftdi1-dev libusb-1.0-0-dev pkgconf
PACKAGES_test := libcmocka-dev python3-pytest python3-pytest-xdist python3-pil mtools libdsk-utils \
    sox xvfb xauth xdotool gtkwave
PACKAGES_lint := clang-format clang-tidy shellcheck libcmocka-dev python3-venv
PACKAGES_synth := yosys
PACKAGES_formal := yosys python3
PACKAGES_waves := gtkwave

PYPI_lint := ruff==0.14.0 mypy==1.18.2

# One installer at a time, however many jobs make runs.
$(NEED)/%: sw/setup/setup.mk
	@mkdir -p $(@D)
	$(Q)$(if $(and $(filter 1,$(SETUP)),$(PACKAGES_$*)),\
	    flock $(NEED) sw/setup/packages.sh $(PACKAGES_$*))
	$(Q)$(if $(PYPI_$*),flock $(NEED) sh -c '$(PYTHON) -m venv $(VENV) && \
	    $(VENV)/bin/python -m pip install --quiet --disable-pip-version-check $(PYPI_$*)')
	@touch $@
