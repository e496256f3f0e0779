<#ftl output_format="HTML">
<#-- The page that Allure's script runs in. Its policy allows nothing from the network. -->
<!DOCTYPE html>
<html lang="en" dir="ltr">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src data: blob: 'unsafe-inline' 'unsafe-eval'">
<title>${reportName}</title>
<link rel="icon" href="${faviconUrl}">
<#list stylesUrls as url><link rel="stylesheet" href="${url}"></#list>
</head>
<body>
<div id="alert"></div>
<div id="content"></div>
<div id="popup"></div>
<script>
window.reportData = {
<#list reportDataFiles as name, base64>"${name?js_string?no_esc}": "${base64?no_esc}",
</#list>};
window.reportDataReady = true;
</script>
<#list jsUrls as url><script src="${url}"></script></#list>
</body>
</html>
