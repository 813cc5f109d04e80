<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<group><intension> lt(%0,%1) </intension><args> x[0] </args></group>
</constraints>
</instance>
