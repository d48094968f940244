examples_dir = meson.current_source_dir() / 'examples'
plan_schema = files('tandem.xsd')
