<instance format="XCSP3">
<variables><array id="a" size="[2]" startIndex="1"> 0 </array></variables>
</instance>
