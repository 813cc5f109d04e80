<instance format="XCSP3" type="CSP">
  <variables>
    <var id="top"> 2..4 </var>
    <array id="x" size="[2][2]">
      <domain for="x[0][]"> 0..2 </domain>
      <domain for="others"> 1..4 </domain>
    </array>
  </variables>
  <constraints>
    <allDifferent> x[][1] top </allDifferent>
    <block>
      <group>
        <intension> le(dist(%0,%1),if(in(top,set(2,3)),1,2)) </intension>
        <args> x[0][] </args>
        <args> x[1][0..1] </args>
      </group>
    </block>
    <slide>
      <list collect="2"> x[][] </list>
      <extension><list> %0 %1 </list><conflicts> (2,*)(0,0) </conflicts></extension>
    </slide>
    <instantiation><list> x[1][0] </list><values> 3 </values></instantiation>
  </constraints>
</instance>
