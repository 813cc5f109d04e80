<instance format="XCSP3" type="CSP">
<variables> <var id="s" type="symbolic"> a b </var> </variables>
<constraints>

</constraints>
</instance>
