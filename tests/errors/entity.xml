<!DOCTYPE instance [<!ENTITY e SYSTEM "other.xml">]>
<instance>&e;</instance>
