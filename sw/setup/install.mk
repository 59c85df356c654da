# make install, uninstall and dist.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/.*PROJECT_VERSION "\(.*\)"/\1/p' sw/common/version.h)
install_files = DEST="$(DESTDIR)$(PREFIX)" BUILD=$(BUILD) VERSION=$(VERSION) sw/setup/install.sh

.PHONY: install uninstall dist test-install
install: all $(BUILD)/libtandy1000sl.a ## install under PREFIX (/usr/local), within DESTDIR
	$(Q)$(install_files) install

uninstall: ## remove what install put there
	$(Q)$(install_files) uninstall

DIST := tandy1000sl-$(VERSION)
DIST_TOPS := .ci .clang-format .clang-tidy .gitignore .ruff.toml LICENSE Makefile README.md \
    c_models docs fpga rtl sw tb

# In a clone, only what git tracks goes in, so that a user's ROMs and disks stay out.
dist: ## write the source archive into build/
	@mkdir -p $(BUILD)
	$(Q)if [[ -e .git ]]; then git ls-files -z $(DIST_TOPS); \
	else find $(DIST_TOPS) -type f -not -path '*/__pycache__/*' -print0 | sort -z; fi | \
	    tar --null -T - --transform 's,^,$(DIST)/,' --owner=0 --group=0 -czf $(BUILD)/$(DIST).tar.gz
	@echo $(BUILD)/$(DIST).tar.gz

test-install: dist | $(NEED)/build $(NEED)/test ## build and install afresh, from the archive and a clone
	$(Q)BUILD=$(BUILD) $(PYTHON) -m pytest -q -rs tb/tests/install
