# build-aux/translations keeps POTFILES and the .po files in step with the code.
translations = i18n.gettext('tandem', preset: 'glib')[0]
