<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..100 </array> </variables>
<constraints>
<extension><list> x[] </list><supports> (*,*,*) </supports></extension>
</constraints>
</instance>
