# The test suite: cmocka programs, then pytest, which drives the command line.

UNIT_TESTS := $(patsubst tb/tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tb/tests/unit/test_*.c))
UNIT_SUPPORT := $(filter-out tb/tests/unit/test_%,$(wildcard tb/tests/unit/*.c))

$(call objects,$(wildcard tb/tests/unit/*.c)): | $(NEED)/test
$(BUILD)/libunit.a: $(call objects,$(UNIT_SUPPORT))

$(BUILD)/tests/%: $(BUILD)/obj/tb/tests/unit/%.o $(BUILD)/libunit.a $(TB_LIBRARIES)
	$(call say,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $^ -lcmocka $(TB_LDLIBS) -o $@

.PHONY: test
test: all $(UNIT_TESTS) | $(NEED)/test ## run the tests; K=word selects some
	$(Q)BUILD=$(BUILD) $(PYTHON) -m pytest -q -rs -n $(JOBS) $(if $(K),-k '$(K)') tb/tests/cli

SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
.PHONY: test-sanitize
test-sanitize: ## run the tests with all C code under ASan and UBSan
	$(Q)$(MAKE) test BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZE)' LDFLAGS='$(SANITIZE)'
