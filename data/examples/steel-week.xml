<?xml version="1.0" encoding="UTF-8"?>
<tandem version="1">
  <scenario name="Week 12" time-unit="minute" size-unit="kg" start="2027-03-22T06:00" time-zone="Europe/Berlin" note="Three shifts, one building site">
    <machine name="Saw line"/>
    <machine name="Drill line"/>
    <machine name="Welding bay"/>
    <vehicle name="Semi-trailer" capacity="24000"/>
    <vehicle name="Flatbed" capacity="12500"/>
    <customer name="Harbour Bridge site" round-trip="600"/>
    <order id="WO-24301" processing="295" size="2330" note="Stair flights"/>
    <order id="WO-24302" processing="170" size="1050" note="Bracing"/>
    <order id="WO-24303" processing="260" size="5430" note="Girders"/>
    <order id="WO-24304" processing="365" size="1140" note="Stair flights"/>
    <order id="WO-24305" processing="110" size="2770" note="Base plates"/>
    <order id="WO-24306" processing="150" size="620" note="Bracing"/>
    <order id="WO-24307" processing="65" size="2410" note="Bracing"/>
    <order id="WO-24308" processing="180" size="3000" note="Columns"/>
    <order id="WO-24309" processing="265" size="4160" note="Columns"/>
    <order id="WO-24310" processing="100" size="3580" note="Base plates"/>
    <order id="WO-24311" processing="385" size="1370" note="Stair flights"/>
    <order id="WO-24312" processing="100" size="2410" note="Base plates"/>
    <order id="WO-24313" processing="315" size="6130" note="Girders"/>
    <order id="WO-24314" processing="225" size="5020" note="Columns"/>
    <order id="WO-24315" processing="100" size="1650" note="Base plates"/>
    <order id="WO-24316" processing="325" size="2890" note="Stair flights"/>
    <order id="WO-24317" processing="55" size="2490" note="Base plates"/>
    <order id="WO-24318" processing="335" size="1550" note="Stair flights"/>
    <order id="WO-24319" processing="380" size="6720" note="Girders"/>
    <order id="WO-24320" processing="390" size="1510" note="Stair flights"/>
    <order id="WO-24321" processing="205" size="11350" note="Girders"/>
    <order id="WO-24322" processing="105" size="1060" note="Base plates"/>
    <order id="WO-24323" processing="230" size="6630" note="Columns"/>
    <order id="WO-24324" processing="385" size="2760" note="Stair flights"/>
    <order id="WO-24325" processing="80" size="740" note="Bracing"/>
    <order id="WO-24326" processing="335" size="8620" note="Girders"/>
    <order id="WO-24327" processing="160" size="6140" note="Columns"/>
    <order id="WO-24328" processing="65" size="3010" note="Base plates"/>
    <order id="WO-24329" processing="230" size="9640" note="Girders"/>
    <order id="WO-24330" processing="285" size="1250" note="Stair flights"/>
    <order id="WO-24331" processing="105" size="960" note="Bracing"/>
    <order id="WO-24332" processing="155" size="1030" note="Bracing"/>
    <order id="WO-24333" processing="115" size="3390" note="Base plates"/>
    <order id="WO-24334" processing="390" size="1800" note="Stair flights"/>
    <order id="WO-24335" processing="390" size="2130" note="Stair flights"/>
    <order id="WO-24336" processing="155" size="4330" note="Columns"/>
    <order id="WO-24337" processing="70" size="3450" note="Base plates"/>
    <order id="WO-24338" processing="295" size="1320" note="Stair flights"/>
    <order id="WO-24339" processing="100" size="1910" note="Bracing"/>
    <order id="WO-24340" processing="100" size="1220" note="Base plates"/>
    <order id="WO-24341" processing="460" size="2600" note="Stair flights"/>
    <order id="WO-24342" processing="420" size="8330" note="Girders"/>
    <order id="WO-24343" processing="415" size="2900" note="Stair flights"/>
    <order id="WO-24344" processing="395" size="1770" note="Stair flights"/>
    <order id="WO-24345" processing="345" size="2760" note="Stair flights"/>
    <order id="WO-24346" processing="120" size="4820" note="Columns"/>
    <order id="WO-24347" processing="85" size="2560" note="Base plates"/>
    <order id="WO-24348" processing="385" size="1830" note="Stair flights"/>
    <order id="WO-24349" processing="100" size="2680" note="Base plates"/>
    <order id="WO-24350" processing="445" size="1980" note="Stair flights"/>
    <order id="WO-24351" processing="115" size="1040" note="Bracing"/>
    <order id="WO-24352" processing="115" size="1450" note="Bracing"/>
    <order id="WO-24353" processing="65" size="3610" note="Base plates"/>
    <order id="WO-24354" processing="180" size="6680" note="Columns"/>
    <order id="WO-24355" processing="390" size="1820" note="Stair flights"/>
    <order id="WO-24356" processing="410" size="9460" note="Girders"/>
    <order id="WO-24357" processing="285" size="5800" note="Columns"/>
    <order id="WO-24358" processing="105" size="2190" note="Bracing"/>
    <order id="WO-24359" processing="85" size="1040" note="Base plates"/>
    <order id="WO-24360" processing="170" size="5400" note="Columns"/>
  </scenario>
</tandem>
