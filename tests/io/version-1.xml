<?xml version="1.0" encoding="UTF-8"?>
<tandem version="1">
  <scenario name="Week 12" time-unit="minute" size-unit="pallets" start="2027-03-22T06:00" time-zone="Europe/Berlin" time-limit="0.5" note="Every release must read this file.&#10;Never change it.">
    <machine name="Press 1"/>
    <machine name="Größe &lt;2&gt;"/>
    <vehicle name="Truck 1" capacity="33"/>
    <vehicle name="Van" capacity="0.3"/>
    <customer name="Northgate" round-trip="90"/>
    <customer name="Mills &amp; Sons" round-trip="40" one-way="25"/>
    <order id="00123" processing="35" size="4" customer="Northgate" due="2027-03-22T07:00" note="Fragile"/>
    <order id="A-2" processing="12.5" size="0.1" customer="Mills &amp; Sons" release="10" due="120"/>
    <order id="订单" processing="0" size="0.2" customer="Mills &amp; Sons" release="2027-03-22T06:30"/>
    <schedule method="best">
      <operation order="00123" machine="Press 1" start="0"/>
      <operation order="A-2" machine="Größe &lt;2&gt;" start="10"/>
      <operation order="订单" machine="Größe &lt;2&gt;" start="30"/>
      <trip vehicle="Van" departure="30">
        <load order="A-2"/>
        <load order="订单"/>
      </trip>
      <trip vehicle="Truck 1" departure="35">
        <load order="00123"/>
      </trip>
    </schedule>
  </scenario>
  <scenario name="Empty" time-unit="hour" method="ha">
    <machine name="M"/>
    <vehicle name="V" capacity="1"/>
    <customer name="C" round-trip="0"/>
  </scenario>
</tandem>
