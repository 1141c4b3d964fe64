<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>8d0c36ef-259a-4876-be1b-1cefbb3e3e1a</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>wcm-word-addin</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="WCM for Word"/>
  <Description DefaultValue="Check documents of Livelink WCM Server out and in, submit them, and read their history."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/"/>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Document">
        <DesktopFormFactor>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Wcm.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Pane.Icon16"/>
                  <bt:Image size="32" resid="Pane.Icon32"/>
                  <bt:Image size="80" resid="Pane.Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="Wcm.Pane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Pane.Icon16"/>
                    <bt:Image size="32" resid="Pane.Icon32"/>
                    <bt:Image size="80" resid="Pane.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>Office.AutoShowTaskpaneWithDocument</TaskpaneId>
                    <SourceLocation resid="Pane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Pane.Icon16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Pane.Icon32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Pane.Icon80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Group.Label" DefaultValue="WCM"/>
        <bt:String id="Pane.Label" DefaultValue="Open WCM"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Pane.Tip" DefaultValue="Find, check out and submit documents of your website."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
