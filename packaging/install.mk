# Installing, and the two packages. Included by the Makefile.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
DOCDIR ?= $(DATADIR)/doc/cavity
OBJCOPY ?= objcopy

VERSION = $(shell sed -n 's/.*CAVITY_VERSION "\(.*\)"/\1/p' include/cavity/cavity.h)
DOCUMENTS = README.md $(wildcard docs/*.md docs/*.c docs/*.py docs/figures/* lessons/* instances/*)

# Each is SOURCE:VARIABLE:NAME, for $(VARIABLE)/NAME.
INSTALLED = $(BUILD)/cavity:BINDIR:cavity \
            $(BUILD)/public/libcavity.a:LIBDIR:libcavity.a \
            $(BUILD)/$(SHARED):LIBDIR:$(SHARED) \
            $(BUILD)/public/cavity.pc:LIBDIR:pkgconfig/cavity.pc \
            include/cavity/cavity.h:INCLUDEDIR:cavity/cavity.h \
            docs/cavity.1:MANDIR:man1/cavity.1 \
            packaging/cavity.bash:DATADIR:bash-completion/completions/cavity \
            $(foreach file,$(DOCUMENTS),$(file):DOCDIR:$(file))
part = $(word $(2),$(subst :, ,$(1)))
target = "$(DESTDIR)$($(call part,$(1),2))/$(call part,$(1),3)"

define newline


endef

.PHONY: install uninstall dist deb

install: $(foreach entry,$(INSTALLED),$(call part,$(entry),1))
	@echo "install into $(DESTDIR)$(PREFIX)"
	$(foreach entry,$(INSTALLED),@install -d "$$(dirname $(call target,$(entry)))" && \
	    install -m $(if $(findstring :BINDIR:,$(entry)),755,644) $(call part,$(entry),1) $(call target,$(entry))$(newline))
	@ln -sf $(SHARED) "$(DESTDIR)$(LIBDIR)/$(SHARED_LINK)"

uninstall:
	@echo "remove from $(DESTDIR)$(PREFIX)"
	@rm -f $(foreach entry,$(INSTALLED),$(call target,$(entry))) "$(DESTDIR)$(LIBDIR)/$(SHARED_LINK)"
	@for folder in "$(INCLUDEDIR)/cavity" $(foreach name,docs/figures docs lessons instances,"$(DOCDIR)/$(name)") "$(DOCDIR)"; do \
	    rmdir "$(DESTDIR)$$folder" 2>/dev/null || true; done

# Where the tools allow it only cavity_* stays visible, so no name in a user's program can clash.
$(BUILD)/public/libcavity.a: $(LIBRARY)
	@mkdir -p $(@D) && rm -f $@
	@if $(CC) -r -nostdlib -o $(@D)/cavity.o $^ 2>/dev/null && $(OBJCOPY) -w -G 'cavity_*' $(@D)/cavity.o 2>/dev/null; \
	    then $(AR) rcs $@ $(@D)/cavity.o; else $(AR) rcs $@ $^; fi

# Outside /usr the loader would not find the shared library, which the linker prefers.
RUN_PATH = $(if $(filter /usr,$(PREFIX)),,-Wl$(comma)-rpath$(comma)$${libdir})
comma = ,

$(BUILD)/public/cavity.pc: FORCE
	@mkdir -p $(@D)
	@printf '%s\n' 'prefix=$(PREFIX)' 'libdir=$(LIBDIR)' 'includedir=$(INCLUDEDIR)' '' 'Name: cavity' \
	    'Description: Message-passing solvers for constraint problems, one step at a time' 'Version: $(VERSION)' \
	    'Cflags: -I$${includedir}' 'Libs: -L$${libdir} $(RUN_PATH) -lcavity $(strip $(LIBS))' > $@

dist:
	@rm -rf $(BUILD)/cavity-$(VERSION) && mkdir -p $(BUILD)/cavity-$(VERSION)
	@cp -R Makefile README.md .ci .clang-format .clang-tidy docs include instances lessons packaging src tests $(BUILD)/cavity-$(VERSION)
	@cd $(BUILD) && tar czf cavity-$(VERSION).tar.gz cavity-$(VERSION) && rm -r cavity-$(VERSION)
	@echo $(BUILD)/cavity-$(VERSION).tar.gz

deb: all
	@rm -rf $(BUILD)/deb
	@umask 022 && $(MAKE) --no-print-directory install PREFIX=/usr DESTDIR=$(BUILD)/deb/debian/cavity
	@sh packaging/deb.sh $(BUILD) $(VERSION)
