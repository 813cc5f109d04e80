<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<slide><list offset="0"> x[] </list><intension> lt(%0,%1) </intension></slide>
</constraints>
</instance>
