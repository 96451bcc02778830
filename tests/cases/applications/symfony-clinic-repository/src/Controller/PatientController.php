<?php
namespace App\Controller;

use App\Repository\PatientRepository;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Attribute\Route;

class PatientController extends AbstractController
{
    #[Route('/patients')]
    public function search(Request $request, PatientRepository $patients): Response
    {
        $name = $request->query->get('name', '');
        $found = $patients->named($name) ?: $patients->similar($name);
        $patients->onWard($request->query->getInt('ward'));
        if (!$found) {
            return new Response("<p>No patient called $name</p>", 404); // expect: xss
        }
        return $this->json(['name' => $name, 'matches' => count($found)]);
    }
}
