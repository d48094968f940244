
bench_ha = executable('bench-ha', 'bench-ha.c', 'process-cost.c', dependencies: support_dep, build_by_default: false)
benchmark('ha', bench_ha, depends: tandem_cli, timeout: 120)
bench_basic = executable('bench-basic', 'bench-basic.c', dependencies: support_dep, build_by_default: false)
benchmark('basic', bench_basic, timeout: 600)
bench_shop = executable('bench-shop', 'bench-shop.c', dependencies: shop_support_dep, build_by_default: false)
benchmark('shop', bench_shop, timeout: 120)

bench_what_if = executable('bench-what-if', 'bench-what-if.c', dependencies: [app_dep, shop_support_dep], build_by_default: false)
benchmark('what-if', bench_what_if, timeout: 120)
bench_chart = executable('bench-chart', 'bench-chart.c', dependencies: chart_support_dep, build_by_default: false)
benchmark('chart', bench_chart, depends: tandem_cli, timeout: 300)
bench_window = executable('bench-window', 'bench-window.c', dependencies: driver_dep, build_by_default: false)
foreach part : ['edits', 'large', 'table']
  benchmark('window-' + part, bench_window, args: part, depends: settings_schemas, timeout: 300)
endforeach

bench_import = executable('bench-import', 'bench-import.c', 'process-cost.c', dependencies: support_dep, build_by_default: false)
benchmark('import', bench_import, depends: tandem_cli, timeout: 600)
bench_preview = executable('bench-preview', 'bench-preview.c', dependencies: driver_dep, build_by_default: false)
benchmark('preview', bench_preview, depends: settings_schemas, timeout: 120)
