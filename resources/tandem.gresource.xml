<?xml version="1.0" encoding="UTF-8"?>
<!-- Paths start at the top of the project. -->
<gresources>
  <gresource prefix="/io/github/tandem_planner/Tandem">
    <file alias="style.css">resources/css/style.css</file>
    <file alias="window.css">resources/css/window.css</file>
  </gresource>
</gresources>
