<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="io.github.tandem_planner.Tandem" path="/io/github/tandem_planner/Tandem/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>Width and height of the window</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="show-sidebar" type="b">
      <default>true</default>
      <summary>Whether the sidebar is shown</summary>
    </key>
    <key name="sidebar-width" type="i">
      <default>296</default>
      <summary>Width of the sidebar</summary>
    </key>
    <key name="chart-height" type="i">
      <default>0</default>
      <summary>Height of the chart, or 0 for as much as its lanes need</summary>
    </key>
    <key name="export-format" type="s">
      <default>'png'</default>
      <summary>Format of an exported chart: png, svg or pdf</summary>
    </key>
    <key name="export-width" type="i">
      <default>2400</default>
      <summary>Width of an exported image in pixels</summary>
    </key>
    <key name="export-paper" type="s">
      <default>''</default>
      <summary>Paper for PDFs and printing: a4, a3, letter, tabloid, or empty for the locale’s</summary>
    </key>
    <key name="export-lists" type="b">
      <default>true</default>
      <summary>Whether PDFs and prints have the work and loading lists</summary>
    </key>
    <key name="import-mappings" type="a{sa{sv}}">
      <default>{}</default>
      <summary>What was chosen about the columns of imported lists, by a checksum of their headers</summary>
    </key>
    <key name="recent-files" type="aay">
      <default>[]</default>
      <summary>Paths of the plans that were last opened or saved</summary>
    </key>
  </schema>
</schemalist>
