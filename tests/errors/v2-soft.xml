<instance>
<domains><domain name="D">1..2</domain></domains>
<variables><variable name="A" domain="D"/><variable name="B" domain="D"/></variables>
<relations><relation name="R" semantics="soft">1:1 1</relation></relations>
<constraints><constraint scope="A B" reference="R"/></constraints>
</instance>
