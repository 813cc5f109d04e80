<instance format="XCSP3" type="CSP">
<variables> <var id="s"> </var> </variables>
<constraints>

</constraints>
</instance>
