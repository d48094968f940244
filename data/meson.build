examples_dir = meson.current_source_dir() / 'examples'
plan_schema = meson.current_source_dir() / 'tandem.xsd'

install_data(app_id + '.gschema.xml', install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
# For running the app from the build folder.
settings_schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')

icons_dir = get_option('datadir') / 'icons' / 'hicolor'
install_data('icons' / app_id + '.svg', install_dir: icons_dir / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icons_dir / 'symbolic' / 'apps')
gnome.post_install(glib_compile_schemas: true, gtk_update_icon_cache: true)
