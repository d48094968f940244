<?xml version="1.0" encoding="UTF-8"?>
<tandem version="1">
<scenario name="A" time-unit="hour" size-unit="t" start="2027-03-27T06:00" time-zone="Europe/Berlin" note="n">
<machine name="M"/><vehicle name="V" capacity="3"/>
<customer name="C" round-trip="2" one-way="0.5"/><customer name="D" round-trip="0"/>
<order id="1" processing="1.5" size="1" customer="C" release="0" due="2027-03-28" note="a&#10;b"/>
<order id="2" processing="0" size="2" customer="C"/>
<schedule method="best"><operation order="1" machine="M" start="0"/><operation order="2" machine="M" start="2"/>
<trip vehicle="V" departure="2"><load order="1"/><load order="2"/></trip></schedule>
</scenario>
</tandem>
