<?xml version="1.0" encoding="UTF-8"?>
<tandem version="1">
  <scenario name="As today" time-unit="minute" size-unit="pallets" start="2027-03-22T06:00" note="Monday’s call-off for the assembly plant">
    <machine name="Press 1"/>
    <machine name="Press 2"/>
    <vehicle name="Truck 1" capacity="33"/>
    <vehicle name="Truck 2" capacity="33"/>
    <customer name="Northgate Assembly" round-trip="170"/>
    <order id="A-1001" processing="75" size="19" note="Floor pans"/>
    <order id="A-1002" processing="55" size="21" note="Floor pans"/>
    <order id="A-1003" processing="45" size="3" note="Brackets"/>
    <order id="A-1004" processing="20" size="5" note="Brackets"/>
    <order id="A-1005" processing="30" size="8" note="Heat shields"/>
    <order id="A-1006" processing="60" size="17" note="Floor pans"/>
    <order id="A-1007" processing="55" size="16" note="Door panels"/>
    <order id="A-1008" processing="35" size="14" note="Roof bows"/>
    <order id="A-1009" processing="30" size="5" note="Heat shields"/>
    <order id="A-1010" processing="40" size="7" note="Brackets"/>
    <order id="A-1011" processing="30" size="6" note="Heat shields"/>
    <order id="A-1012" processing="40" size="13" note="Door panels"/>
    <order id="A-1013" processing="25" size="4" note="Brackets"/>
    <order id="A-1014" processing="40" size="9" note="Roof bows"/>
    <order id="A-1015" processing="70" size="16" note="Floor pans"/>
    <order id="A-1016" processing="35" size="5" note="Brackets"/>
    <order id="A-1017" processing="65" size="16" note="Door panels"/>
    <order id="A-1018" processing="25" size="5" note="Brackets"/>
    <order id="A-1019" processing="65" size="14" note="Door panels"/>
    <order id="A-1020" processing="55" size="19" note="Floor pans"/>
    <order id="A-1021" processing="60" size="15" note="Door panels"/>
    <order id="A-1022" processing="45" size="13" note="Roof bows"/>
  </scenario>
  <scenario name="Third truck" time-unit="minute" size-unit="pallets" start="2027-03-22T06:00">
    <machine name="Press 1"/>
    <machine name="Press 2"/>
    <vehicle name="Truck 1" capacity="33"/>
    <vehicle name="Truck 2" capacity="33"/>
    <vehicle name="Truck 3" capacity="33"/>
    <customer name="Northgate Assembly" round-trip="170"/>
    <order id="A-1001" processing="75" size="19" note="Floor pans"/>
    <order id="A-1002" processing="55" size="21" note="Floor pans"/>
    <order id="A-1003" processing="45" size="3" note="Brackets"/>
    <order id="A-1004" processing="20" size="5" note="Brackets"/>
    <order id="A-1005" processing="30" size="8" note="Heat shields"/>
    <order id="A-1006" processing="60" size="17" note="Floor pans"/>
    <order id="A-1007" processing="55" size="16" note="Door panels"/>
    <order id="A-1008" processing="35" size="14" note="Roof bows"/>
    <order id="A-1009" processing="30" size="5" note="Heat shields"/>
    <order id="A-1010" processing="40" size="7" note="Brackets"/>
    <order id="A-1011" processing="30" size="6" note="Heat shields"/>
    <order id="A-1012" processing="40" size="13" note="Door panels"/>
    <order id="A-1013" processing="25" size="4" note="Brackets"/>
    <order id="A-1014" processing="40" size="9" note="Roof bows"/>
    <order id="A-1015" processing="70" size="16" note="Floor pans"/>
    <order id="A-1016" processing="35" size="5" note="Brackets"/>
    <order id="A-1017" processing="65" size="16" note="Door panels"/>
    <order id="A-1018" processing="25" size="5" note="Brackets"/>
    <order id="A-1019" processing="65" size="14" note="Door panels"/>
    <order id="A-1020" processing="55" size="19" note="Floor pans"/>
    <order id="A-1021" processing="60" size="15" note="Door panels"/>
    <order id="A-1022" processing="45" size="13" note="Roof bows"/>
  </scenario>
</tandem>
