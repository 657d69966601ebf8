<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.taktline.Taktline</id>
  <name>Taktline</name>
  <summary>Balance assembly lines</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Taktline shares a product's tasks among the stations of an assembly line. It reads the task list from a
      spreadsheet, shows the best trade-offs between stations, cycle time, floor space and equipment cost, and says
      which designs are proven optimal.
    </p>
  </description>
  <launchable type="desktop-id">taktline.desktop</launchable>
  <provides>
    <binary>taktline</binary>
    <binary>taktline-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
