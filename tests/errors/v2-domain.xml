<instance>
<domains><domain name="D">1..2</domain></domains>
<variables><variable name="A" domain="E"/></variables>

<constraints></constraints>
</instance>
