<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">
<Units><Metric linearUnit="meter" angularUnit="decimal dd.mm.ss" directionUnit="decimal dd.mm.ss"/></Units><CgPoints>
<CgPoint name="1" pntSurv="control">5012.3450 2067.8900 301.5000</CgPoint>
<CgPoint name="2" pntSurv="control">4870.4150 2027.4000 300.7200</CgPoint>
<CgPoint name="100" pntSurv="sideShot">4965.7220 2020.8430 298.8930</CgPoint>
<CgPoint name="101" pntSurv="sideShot">5028.4280 2041.6340 300.0560</CgPoint>
<CgPoint name="10" pntSurv="sideShot">5110.2190 2065.2110 301.3220</CgPoint>
<CgPoint name="102" pntSurv="sideShot">5074.9210 1999.6320 298.7060</CgPoint>
<CgPoint name="103" pntSurv="sideShot">5046.7580 2024.3200 300.1300</CgPoint>
</CgPoints><Survey>
<InstrumentSetup id="s0" stationName="1" instrumentHeight="1.6350"/>
<ObservationGroup setupID="s0">
<Backsight circle="24.26071"><BacksightPoint pntRef="2"/></Backsight>
<RawObservation horizAngle="24.26071" zenithAngle="90.26003" slopeDistance="147.5968" targetHeight="1.3000"><TargetPoint pntRef="2" code="CP"/></RawObservation>
<RawObservation horizAngle="53.46199" zenithAngle="92.32367" slopeDistance="66.3007" targetHeight="1.3000"><TargetPoint pntRef="100" code="TREE"/></RawObservation>
<RawObservation horizAngle="130.00080" zenithAngle="93.18248" slopeDistance="30.8416" targetHeight="1.3000"><TargetPoint pntRef="101" code="TREE"/></RawObservation>
<RawObservation horizAngle="186.56418" zenithAngle="89.53274" slopeDistance="97.9108" targetHeight="2.0000"><TargetPoint pntRef="10" code="CP"/></RawObservation>
</ObservationGroup>
<InstrumentSetup id="s1" stationName="10" instrumentHeight="1.3120"/>
<ObservationGroup setupID="s1">
<Backsight circle="226.50322"><BacksightPoint pntRef="1"/></Backsight>
<RawObservation horizAngle="226.50322" zenithAngle="89.29371" slopeDistance="97.9145" targetHeight="2.0000"><TargetPoint pntRef="1" code="CP"/></RawObservation>
<RawObservation horizAngle="290.07076" zenithAngle="91.28596" slopeDistance="74.5002" targetHeight="2.0000"><TargetPoint pntRef="102" code="TREE"/></RawObservation>
<RawObservation horizAngle="261.12210" zenithAngle="90.22581" slopeDistance="75.4959" targetHeight="2.0000"><TargetPoint pntRef="103" code="TREE"/></RawObservation>
</ObservationGroup>
</Survey></LandXML>
