<?xml version="1.0" encoding="UTF-8"?>
<tandem version="1">
  <scenario name="Partition" time-unit="hour" size-unit="tonnes" note="The paper’s PARTITION construction. Nothing needs making, and the loads fill both trucks exactly if they are split right. HA misses the split and takes twice as long.">
    <machine name="Machine 1"/>
    <machine name="Machine 2"/>
    <vehicle name="Truck 1" capacity="10"/>
    <vehicle name="Truck 2" capacity="10"/>
    <customer name="Customer" round-trip="10"/>
    <order id="P-1" processing="0" size="5"/>
    <order id="P-2" processing="0" size="4"/>
    <order id="P-3" processing="0" size="3"/>
    <order id="P-4" processing="0" size="3"/>
    <order id="P-5" processing="0" size="3"/>
    <order id="P-6" processing="0" size="2"/>
  </scenario>
</tandem>
