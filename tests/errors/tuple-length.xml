<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<extension><list> x[] </list><supports> (0,1) </supports></extension>
</constraints>
</instance>
