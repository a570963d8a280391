<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>mesor</id>
  <name>Mesor</name>
  <summary>24-hour blood pressure, traceable to the heartbeat</summary>
  <metadata_license>FSFAP</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Mesor recomputes each reading of a 24-hour blood pressure study from the cuff's signals, fits the circadian
      curve, shades where the curve leaves the normal band, keeps patient records and prints the report.
    </p>
    <p>It is not a certified medical device.</p>
  </description>
  <launchable type="desktop-id">mesor.desktop</launchable>
  <provides>
    <binary>mesor</binary>
    <binary>mesor-cli</binary>
    <binary>mesor-cuff</binary>
    <mediatype>application/x-mesor</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
