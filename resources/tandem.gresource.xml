<?xml version="1.0" encoding="UTF-8"?>
<!-- Paths start at the top of the project. -->
<gresources>
  <gresource prefix="/io/github/tandem_planner/Tandem">
    <file alias="style.css">resources/css/style.css</file>
    <file alias="chart.css">resources/css/chart.css</file>
    <file>ui/chart-view.ui</file>
    <file alias="table.css">resources/css/table.css</file>
    <file>ui/order-table.ui</file>
    <file>ui/report-dialog.ui</file>
    <file>ui/report-preview.ui</file>
    <file alias="window.css">resources/css/window.css</file>
    <file>ui/chart-frame.ui</file>
    <file alias="compare.css">resources/css/compare.css</file>
    <file>ui/compare-page.ui</file>
    <file>ui/comparison-view.ui</file>
    <file>ui/method-comparison.ui</file>
    <file>ui/scenario-picker.ui</file>
    <file>ui/what-if-tile.ui</file>
    <file>ui/what-if-view.ui</file>
    <file alias="import.css">resources/css/import.css</file>
    <file>ui/import-dialog.ui</file>
    <file>ui/question-bar.ui</file>
    <file>ui/note-view.ui</file>
    <file>ui/part-list.ui</file>
    <file>ui/scenario-list.ui</file>
    <file>ui/scenario-row.ui</file>
    <file>ui/settings-list.ui</file>
    <file>ui/summary-bar.ui</file>
    <file>ui/welcome.ui</file>
    <file>ui/window.ui</file>
    <file>data/examples/four-customers.xml</file>
    <file>data/examples/partition.xml</file>
    <file>data/examples/press-shop.xml</file>
    <file>data/examples/steel-week.xml</file>
  </gresource>
  <gresource prefix="/io/github/tandem_planner/Tandem/icons/scalable/actions">
    <file alias="tandem-zoom-out-symbolic.svg">resources/icons/tandem-zoom-out-symbolic.svg</file>
    <file alias="tandem-zoom-in-symbolic.svg">resources/icons/tandem-zoom-in-symbolic.svg</file>
    <file alias="tandem-show-all-symbolic.svg">resources/icons/tandem-show-all-symbolic.svg</file>
    <file alias="tandem-colors-symbolic.svg">resources/icons/tandem-colors-symbolic.svg</file>
    <file alias="tandem-compare-symbolic.svg">resources/icons/tandem-compare-symbolic.svg</file>
    <file alias="tandem-late-symbolic.svg">resources/icons/tandem-late-symbolic.svg</file>
    <file alias="tandem-plan-symbolic.svg">resources/icons/tandem-plan-symbolic.svg</file>
    <file alias="tandem-sidebar-symbolic.svg">resources/icons/tandem-sidebar-symbolic.svg</file>
  </gresource>
  <gresource prefix="/io/github/tandem_planner/Tandem/icons/scalable/apps">
    <file alias="io.github.tandem_planner.Tandem.svg">data/icons/io.github.tandem_planner.Tandem.svg</file>
  </gresource>
</gresources>
