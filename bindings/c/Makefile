# Builds libsofi.so, with its jars beside it, in $(BUILD). Run `mvn package` at the root first.
BUILD ?= target
PREFIX ?= /usr/local
JAVA_HOME ?= $(patsubst %/bin/javac,%,$(realpath $(shell command -v javac)))
CFLAGS ?= -O2 -g -Wall -Wextra -Wconversion

# The tasks, the readers and their libraries serve Python alone.
JARS := $(filter-out %/sofi-tasks.jar %/sofi-io.jar,$(wildcard ../bridge/target/jars/sofi-*.jar))
VERSION := $(shell sed -n 's|.*<version>\(.*\)</version>.*|\1|p' ../../pom.xml | head -n 1)
JVM_OPTIONS := $(wildcard ../../sofi-cli/src/archive/bin/*.options)
LINK := -Iinclude -L$(BUILD) -lsofi -Wl,-rpath,'$$ORIGIN' -pthread -lm

.PHONY: all example test install clean
all: $(BUILD)/libsofi.so $(BUILD)/sofi-jars

$(BUILD)/jvm_options.h: $(JVM_OPTIONS)
	mkdir -p $(BUILD)
	sed -n 's/^-[^[:space:]]*/{"&", NULL},/p' $^ >$@

# The JVM and ending threads call back into the library, so nodelete keeps it loaded.
$(BUILD)/libsofi.so: $(wildcard src/*) include/sofi.h $(BUILD)/jvm_options.h
	$(CC) -std=c11 -D_GNU_SOURCE -DSOFI_VERSION='"$(VERSION)"' $(CFLAGS) -fPIC -shared -I$(BUILD) \
	  -Iinclude -I"$(JAVA_HOME)/include" -I"$(JAVA_HOME)/include/linux" src/*.c -o $@.1 $(LDFLAGS) \
	  -Wl,-soname,libsofi.so.1,--version-script=src/exports.map,-z,nodelete -pthread -ldl -lm
	ln -sf libsofi.so.1 $@

$(BUILD)/sofi-jars: $(JARS)
	$(if $(JARS),,$(error The jars are not built. Run `mvn package` at the root first))
	mkdir -p $@
	cp $(JARS) $@
	touch $@

$(BUILD)/ammonia: examples/ammonia.c all
	$(CC) -std=c99 -pedantic $(CFLAGS) $< -o $@ $(LINK)

$(BUILD)/%_test: test/%_test.c test/check.h all
	$(CC) -std=c11 -D_GNU_SOURCE $(CFLAGS) -I"$(JAVA_HOME)/include" -I"$(JAVA_HOME)/include/linux" \
	  $< -o $@ $(LINK) -ldl

example: $(BUILD)/ammonia
	$<

test: $(BUILD)/find_test $(BUILD)/match_test $(BUILD)/host_test $(BUILD)/stack_test
	$(BUILD)/find_test
	$(BUILD)/match_test
	JAVA_HOME="$(JAVA_HOME)" $(BUILD)/host_test
	ulimit -s 8192 && $(BUILD)/stack_test 7
	ulimit -s 65536 && $(BUILD)/stack_test 63
	ulimit -s unlimited && $(BUILD)/stack_test 1100

install: all
	mkdir -p "$(DESTDIR)$(PREFIX)/include" "$(DESTDIR)$(PREFIX)/lib"
	cp include/sofi.h "$(DESTDIR)$(PREFIX)/include"
	cp -RP $(BUILD)/libsofi.so $(BUILD)/libsofi.so.1 $(BUILD)/sofi-jars "$(DESTDIR)$(PREFIX)/lib"

clean:
	rm -rf $(BUILD)
