<?xml version="1.0" encoding="UTF-8"?>
<tandem version="1">
  <scenario name="Tuesday" time-unit="minute" size-unit="pallets" start="2027-03-23T06:00" time-zone="Europe/Berlin" note="Three orders are promised for the morning">
    <machine name="Panel saw 1"/>
    <machine name="Panel saw 2"/>
    <machine name="Panel saw 3"/>
    <vehicle name="Van" capacity="8"/>
    <vehicle name="Truck" capacity="18"/>
    <customer name="Northgate Builders" round-trip="120"/>
    <customer name="Riverside Kitchens" round-trip="70"/>
    <customer name="Hill Farm Depot" round-trip="180"/>
    <customer name="City Hardware" round-trip="50"/>
    <order id="SO-5101" customer="Northgate Builders" processing="40" size="3" due="2027-03-23T12:00"/>
    <order id="SO-5102" customer="Riverside Kitchens" processing="55" size="4" due="2027-03-23T14:00"/>
    <order id="SO-5103" customer="Hill Farm Depot" processing="30" size="1" due="2027-03-23T08:30" note="Promised for the morning"/>
    <order id="SO-5104" customer="City Hardware" processing="25" size="4" due="2027-03-23T16:00"/>
    <order id="SO-5105" customer="Northgate Builders" processing="25" size="2" due="2027-03-23T16:00"/>
    <order id="SO-5106" customer="Riverside Kitchens" processing="45" size="7" due="2027-03-23T08:30" note="Promised for the morning"/>
    <order id="SO-5107" customer="Hill Farm Depot" processing="35" size="7" due="2027-03-23T12:00"/>
    <order id="SO-5108" customer="City Hardware" processing="45" size="2" due="2027-03-23T12:00"/>
    <order id="SO-5109" customer="Northgate Builders" processing="45" size="7" due="2027-03-23T08:45" note="Promised for the morning"/>
    <order id="SO-5110" customer="Riverside Kitchens" processing="45" size="2" due="2027-03-23T14:00"/>
    <order id="SO-5111" customer="Hill Farm Depot" processing="45" size="3" due="2027-03-23T16:00"/>
    <order id="SO-5112" customer="City Hardware" processing="30" size="7" release="2027-03-23T10:00" due="2027-03-23T16:00" note="Boards arrive during the morning"/>
    <order id="SO-5113" customer="City Hardware" processing="65" size="2" due="2027-03-23T14:00"/>
    <order id="SO-5114" customer="Riverside Kitchens" processing="60" size="3" due="2027-03-23T14:00"/>
    <order id="SO-5115" customer="Hill Farm Depot" processing="25" size="3" release="2027-03-23T10:00" due="2027-03-23T16:00" note="Boards arrive during the morning"/>
    <order id="SO-5116" customer="Riverside Kitchens" processing="55" size="4" due="2027-03-23T16:00"/>
    <order id="SO-5117" customer="City Hardware" processing="60" size="2" release="2027-03-23T08:00" due="2027-03-23T16:00" note="Boards arrive during the morning"/>
    <order id="SO-5118" customer="Hill Farm Depot" processing="25" size="1" due="2027-03-23T14:00"/>
  </scenario>
</tandem>
