<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-mesor">
    <comment>Mesor blood pressure study</comment>
    <icon name="mesor"/>
    <magic priority="50">
      <match type="string" offset="0" value="\x89MESOR\r\n"/>
    </magic>
    <glob pattern="*.mesor"/>
  </mime-type>
</mime-info>
