<?php
class EventsViewList extends JViewLegacy
{
    public function display($tpl = null)
    {
        $input = JFactory::getApplication()->input;
        $this->venue = $input->get('venue', '', 'raw');
        $this->task = $input->get('task');
        $db = JFactory::getDbo();
        $query = $db->getQuery(true)->select('title')->from('#__events');
        $query->where('venue = ' . $db->quote($this->venue));
        $query->order($input->getString('order')); // expect: sqli
        parent::display($tpl);
    }
}
